@orphan;
const decorated = @orphan 1;
let nullable: ?string, strict: !number, all: *, old: function(string): void;
({ public a?: 1, b!: 2, c?, d!, async e!() {} });
class Odd { constructor<T>(): void {} get a<T>(b) {} set c(d): void {} public static {} }
interface Odder { a: number = 1; public b(): void; get c() { return 1; } }
type Extra = { [K in T]: 1; more: 2 };
type Old<T extends +1> = public () => void;
declare import "a";
declare export { a };
tag?.`a`;
new a?.b();
let open = "unterminated
let pattern = /unterminated
017, 089, "\1";
if (a
let tail = `unterminated
