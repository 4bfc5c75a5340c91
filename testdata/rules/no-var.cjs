var exports = module.exports = {}; // want "var"
var plain = 1; // want "var"
exports.both = function () {
  var twin = plain; // want "var"
  function twin() {}
  var nested = 1; // want "var"
  { function nested() {} }
  return [twin, nested];
};
