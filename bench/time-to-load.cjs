// Prints the seconds that a plugin takes to load into a process that has ESLint already.
require("eslint");

const start = performance.now();
require(process.argv[2]);
console.log((performance.now() - start) / 1000);
