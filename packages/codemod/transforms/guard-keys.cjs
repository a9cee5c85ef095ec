module.exports = require("../dist/transform.cjs").transformFor("guard-keys");
