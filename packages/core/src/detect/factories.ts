/** What people call a static method that turns plain data into an instance. */
export const FACTORY_NAME =
  /^(?:from(?:_?(?:json|data|object|plain|parsed|unknown))?|hydrate|revive)$/i;

/** The messages of the suggestions that several rules share. */
export const USE_FACTORY = "Call the factory {{callee}}.";
export const USE_HELPER = "Call the static helper {{callee}}.";
