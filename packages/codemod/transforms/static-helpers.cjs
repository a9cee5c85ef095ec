module.exports = require("../dist/transform.cjs").transformFor("static-helpers");
