// The codes of the compiler's diagnostics that get special treatment.

export const Code = {
  UnknownName: 2304,
  UnknownModule: 2307,
  UnknownNamespace: 2503,
  MisspeltName: 2552,
  NameOfNode: 2580,
  NameOfATestRunner: 2582,
  NameOfNodeNotInTypes: 2591,
  NameOfATestRunnerNotInTypes: 2593,
  UnknownSideEffectImport: 2882,

  ObjectMayBeNull: 2531,
  ObjectMayBeUndefined: 2532,
  PropertyWithoutInitializer: 2564,
  NameIsOfTypeUnknown: 18046,
  NameMayBeNull: 18047,
  NameMayBeUndefined: 18048,

  ImplicitAnyThis: 2683,
  ImplicitAnyVariable: 7005,
  ImplicitAnyParameter: 7006,
  ImplicitAnyMember: 7008,
  ImplicitAnyModule: 7016,
  ImplicitAnyBindingElement: 7031,
  ImplicitAnyInSomePlaces: 7034,
  ImplicitAnyElement: 7053,

  RootDirMustBeSet: 5011,
  FileOutsideRootDir: 6059,
  FileNotListed: 6307,

  UnusedValue: 6133,
  UnusedImports: 6192,
  UnusedType: 6196,
  UnusedDestructuring: 6198,
  UnusedVariables: 6199,
  UnusedTypeParameters: 6205,
};
