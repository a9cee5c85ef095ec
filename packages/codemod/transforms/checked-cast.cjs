module.exports = require("../dist/transform.cjs").transformFor("checked-cast");
