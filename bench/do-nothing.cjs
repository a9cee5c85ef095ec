// A jscodeshift transform that neither parses nor changes its file.
module.exports = () => undefined;
