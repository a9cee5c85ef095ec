module.exports = require("../dist/transform.cjs").transformFor("explicit-members");
