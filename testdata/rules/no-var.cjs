var exports = module.exports = {}; // want "var"
var plain = 1; // want "var"
exports.both = function () {
  var twin = plain; // want "var"
  function twin() {}
  var nested = 1; // want "var"
  { function nested() {} }
  return [twin, nested];
};
exports.count = function () {
  var arguments; // want "var"
  return arguments.length;
};
exports.set = function (object) {
  with (object) {
    var size = 1; // want "var"
    return size;
  }
};
