// `npm run test:long` sets both.
export const COUNT = Number(process.env.UNCAST_PROGRAMS ?? 600);
export const SEED = Number(process.env.UNCAST_SEED ?? 1);
