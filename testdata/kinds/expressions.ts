[1, 0x2A, 0b11, 0o17, 1_000, 2e3, .5, 10n, "text", 'it\'s \u{1F375}', /x[/]y/gu, true, false, null, this, , ...rest,];
`plain`, `a${b}c${d}\u{65}\x66\u0067`, tag<T>`raw \unicode ${e}`;
({ a, b: 1, "c": 2, 3: 3, 4n: 4, [d]: 5, ...e, f() {}, async *g() {}, get h() { return 1; }, set h(v) {}, });
({ a = 1 } = {
  a: [
    2,
  ],
});
a.b?.c?.[d]?.<T>(e, ...f,)!.g[h];
new A, new A.B<C,>(d), super.x, make<string>;
(function named() {}), class Named<T> extends A {}, async <T,>(a: T): Promise<T> => a, a => { return a; };
<number>a, a as const, a satisfies B;
+a, -a, ~a, !a, ++a, --a, a++, a--, delete a.b, typeof a, void 0;
async () => await a;
a ? b : c;
a + b - c * d / e % f ** g << h >> i >>> j & k | l ^ m && n || o;
a ?? b, a < b, a > b, a <= b, a >= b, a == b, a != b, a === b, a !== b, a in b, a instanceof b;
a = b += c -= d *= e /= f %= g **= h <<= i >>= j >>>= k &= l |= m ^= n &&= o ||= p ??= q;
