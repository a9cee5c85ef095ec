module.exports = require("../dist/transform.cjs").transformFor("adapter");
