package splice_test

import "testing"

func TestBetweenTagsAnExpressionGetsBraces(t *testing.T) {
	expectRewrite(t, "p($A)", "<p>$A</p>",
		"x = p(a + 1);",
		"x = <p>{a + 1}</p>;")
	expectRewrite(t, "p($A)", "<p>$A</p>",
		"x = p(<b />);",
		"x = <p><b /></p>;")
	expectRewrite(t, "<Name />", "user.name",
		"x = <p><Name /></p>;",
		"x = <p>{user.name}</p>;")
}

func TestBetweenTagsAStringStaysText(t *testing.T) {
	expectRewrite(t, `p("$A")`, "<p>$A</p>",
		`x = p("hello");`,
		"x = <p>hello</p>;")
	expectRewrite(t, `p("$A")`, "<p>$A</p>",
		`x = p("a < b");`,
		`x = <p>{"a < b"}</p>;`)
}

func TestChildrenAsAnExpressionGetAFragment(t *testing.T) {
	expectRewrite(t, "<A>$$$C</A>", "f($$$C)",
		"x = <A>a<b /></A>;",
		"x = f(<>a<b /></>);")
	expectRewrite(t, "<A>$$$C</A>", "f($$$C)",
		"x = <A><b /></A>;",
		"x = f(<b />);")
}

func TestAnAttributeGetsBracesUnlessItIsAString(t *testing.T) {
	expectRewrite(t, "tip($T)", "<a title=$T />",
		`x = [tip("a"), tip(b)];`,
		`x = [<a title="a" />, <a title={b} />];`)
}

func TestATagStaysAVariableOrAnElement(t *testing.T) {
	expectRewrite(t, "mount($V)", "<$V />",
		`x = [mount(Page), mount("div")];`,
		"x = [<Page />, <div />];")
	expectRewrite(t, "<$T />", "h($T)",
		"x = [<Page />, <div />];",
		`x = [h(Page), h("div")];`)
	expectRewriteRefused(t, "mount($V)", "<$V />",
		"x = mount(page);",
		"for an element of HTML")
	expectRewriteRefused(t, "mount($V)", "<$V />",
		`x = mount("Page");`,
		"not the name of an element")
}

func TestChildrenShowTheSpacesThatTheyShowed(t *testing.T) {
	expectRewrite(t, "<b>$$$C</b>", "$$$C",
		"x = <p>a<b> b </b>c</p>;",
		"x = <p>a b c</p>;")
	expectRewrite(t, "<b>$$$C</b>", "$$$C",
		"x = <p>a<b>\n  b\n</b>c</p>;",
		"x = <p>abc</p>;")
	expectRewrite(t, "<b>$$$C</b>", "$$$C",
		"x = <p>a\n<b> b</b></p>;",
		"x = <p>a\n{\" \"}b</p>;")
	expectRewrite(t, "<b>$$$C</b>", "$$$C",
		"x = <p>a\n<b></b>c</p>;",
		"x = <p>a\n{\"\"}c</p>;")
	expectChange(t, "x = <p>a <b /> c</p>;", "x = <p>a  c</p>;", deleting("<b />"))
}
