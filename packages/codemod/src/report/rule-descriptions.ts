/** Each rule in a sentence, as the plugin's `meta.docs` has it. A test holds the two together. */
export const RULE_DESCRIPTIONS: Readonly<Record<string, string>> = {
  "no-catch-all-proxy": "Disallow a Proxy that answers names which nothing declares",
  "no-class-swap": "Disallow changing the class of an object that already exists",
  "no-copy-cast": "Disallow making an instance by copying another object onto a blank one",
  "no-false-cast": "Disallow giving a class's type to a value that cannot be an instance",
  "no-instance-patch": "Disallow giving a method to one instance of a class",
  "no-method-borrowing": "Disallow running one class's method on an object of another",
  "no-partial-proxy": "Disallow a Proxy that forwards reads to another object but not writes",
  "no-pinned-prototype": "Disallow a constructor that pins its objects to one named prototype",
  "no-proxied-private-state":
    "Disallow a Proxy that becomes `this` for methods which need private state",
  "no-recursive-trap": "Disallow a trap that goes through its own Proxy with no way out",
  "no-unguarded-get-trap":
    "Disallow a `get` trap that invents `then` or `toJSON`, or throws on symbols",
  "no-unsafe-downcast": "Disallow a cast to a class that no check proves",
};
