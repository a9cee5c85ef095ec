module.exports = require("../dist/transform.cjs").transformFor("lazy-getter");
