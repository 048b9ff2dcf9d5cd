package keypad

// record is all that is known about one key.
type record struct {
	name    string
	place   int // row×10 + column
	group   Group
	binding Binding
	faces   faces
}

// faces are a key's plain, 2nd and alpha functions.
type faces [shiftCount]face

type face struct {
	label  string
	action Action
}

func does(label string, c Command) face { return face{label, Action{Command: c}} }
func types(label, text string) face     { return face{label, Action{Text: text}} }
func symbol(text string) face           { return types(text, text) }

func char(r rune) Binding       { return Binding{Char: r} }
func named(name string) Binding { return Binding{Name: name} }
func alt(name string) Binding   { return Binding{Name: name, Alt: true} }

var table = [keyCount]record{
	YEquals: {"y=", 11, GroupGraph, named("F1"), faces{does("y=", CmdYEquals), does("stat plot", CmdStatPlot), does("f1", CmdF1)}},
	Window:  {"window", 12, GroupGraph, named("F2"), faces{does("window", CmdWindow), does("tblset", CmdTableSetup), does("f2", CmdF2)}},
	Zoom:    {"zoom", 13, GroupGraph, named("F3"), faces{does("zoom", CmdZoom), does("format", CmdFormat), does("f3", CmdF3)}},
	Trace:   {"trace", 14, GroupGraph, named("F4"), faces{does("trace", CmdTrace), does("calc", CmdCalc), does("f4", CmdF4)}},
	Graph:   {"graph", 15, GroupGraph, named("F5"), faces{does("graph", CmdGraph), does("table", CmdTable), does("f5", CmdF5)}},

	Second: {"2nd", 21, GroupSecond, named("F6"), faces{does("2nd", CmdSecond)}},
	Mode:   {"mode", 22, GroupFunction, named("F8"), faces{does("mode", CmdMode), does("quit", CmdQuit)}},
	Del:    {"del", 23, GroupFunction, named("Delete"), faces{does("del", CmdDelete), does("ins", CmdInsert)}},
	Left:   {"left", 24, GroupArrow, named("Left"), faces{does("◄", CmdLeft), does("", CmdHome)}},
	Up:     {"up", 25, GroupArrow, named("Up"), faces{does("▲", CmdUp)}},
	Right:  {"right", 26, GroupArrow, named("Right"), faces{does("►", CmdRight), does("", CmdEnd)}},

	Alpha: {"alpha", 31, GroupAlpha, named("F7"), faces{does("alpha", CmdAlpha), does("A-lock", CmdAlphaLock)}},
	XT:    {"xt", 32, GroupFunction, alt("X"), faces{does("X,T,θ,n", CmdVariable), does("files", CmdFiles), does("n/d", CmdFraction)}},
	Stat:  {"stat", 33, GroupFunction, named("F9"), faces{does("stat", CmdStatMenu), does("list", CmdListMenu)}},
	Down:  {"down", 34, GroupArrow, named("Down"), faces{does("▼", CmdDown)}},

	Math:  {"math", 41, GroupFunction, alt("M"), faces{does("math", CmdMathMenu), does("test", CmdTestMenu), symbol("A")}},
	Apps:  {"apps", 42, GroupFunction, alt("A"), faces{does("apps", CmdAppsMenu), does("angle", CmdAngleMenu), symbol("B")}},
	Prgm:  {"prgm", 43, GroupFunction, alt("P"), faces{does("prgm", CmdPrgmMenu), does("draw", CmdDrawMenu), symbol("C")}},
	Vars:  {"vars", 44, GroupFunction, alt("V"), faces{does("vars", CmdVarsMenu), does("distr", CmdDistrMenu)}},
	Clear: {"clear", 45, GroupFunction, named("Esc"), faces{does("clear", CmdClear)}},

	Inverse: {"inv", 51, GroupFunction, alt("I"), faces{types("x⁻¹", "⁻¹"), does("matrix", CmdMatrixMenu), symbol("D")}},
	Sin:     {"sin", 52, GroupFunction, alt("S"), faces{types("sin", "sin("), types("sin⁻¹", "sin⁻¹("), symbol("E")}},
	Cos:     {"cos", 53, GroupFunction, alt("C"), faces{types("cos", "cos("), types("cos⁻¹", "cos⁻¹("), symbol("F")}},
	Tan:     {"tan", 54, GroupFunction, alt("T"), faces{types("tan", "tan("), types("tan⁻¹", "tan⁻¹("), symbol("G")}},
	Power:   {"^", 55, GroupFunction, char('^'), faces{symbol("^"), symbol("π"), symbol("H")}},

	Square:     {"sq", 61, GroupFunction, alt("Q"), faces{types("x²", "²"), types("√", "√("), symbol("I")}},
	Comma:      {",", 62, GroupFunction, char(','), faces{symbol(","), types("EE", "ᴇ"), symbol("J")}},
	OpenParen:  {"(", 63, GroupFunction, char('('), faces{symbol("("), symbol("{"), symbol("K")}},
	CloseParen: {")", 64, GroupFunction, char(')'), faces{symbol(")"), symbol("}"), symbol("L")}},
	Divide:     {"/", 65, GroupOperator, char('/'), faces{types("÷", "/"), types("e", "𝑒"), symbol("M")}},

	Log:      {"log", 71, GroupFunction, alt("L"), faces{types("log", "log("), types("10ˣ", "⏨^("), symbol("N")}},
	Digit7:   {"7", 72, GroupNumber, char('7'), faces{symbol("7"), symbol("u"), symbol("O")}},
	Digit8:   {"8", 73, GroupNumber, char('8'), faces{symbol("8"), symbol("v"), symbol("P")}},
	Digit9:   {"9", 74, GroupNumber, char('9'), faces{symbol("9"), symbol("w"), symbol("Q")}},
	Multiply: {"*", 75, GroupOperator, char('*'), faces{types("×", "*"), symbol("["), symbol("R")}},

	Ln:     {"ln", 81, GroupFunction, alt("N"), faces{types("ln", "ln("), types("eˣ", "𝑒^("), symbol("S")}},
	Digit4: {"4", 82, GroupNumber, char('4'), faces{symbol("4"), symbol("L₄"), symbol("T")}},
	Digit5: {"5", 83, GroupNumber, char('5'), faces{symbol("5"), symbol("L₅"), symbol("U")}},
	Digit6: {"6", 84, GroupNumber, char('6'), faces{symbol("6"), symbol("L₆"), symbol("V")}},
	Minus:  {"-", 85, GroupOperator, char('-'), faces{types("−", "-"), symbol("]"), symbol("W")}},

	Store:  {"sto", 91, GroupFunction, alt("O"), faces{types("sto→", "→"), does("rcl", CmdRecall), symbol("X")}},
	Digit1: {"1", 92, GroupNumber, char('1'), faces{symbol("1"), symbol("L₁"), symbol("Y")}},
	Digit2: {"2", 93, GroupNumber, char('2'), faces{symbol("2"), symbol("L₂"), symbol("Z")}},
	Digit3: {"3", 94, GroupNumber, char('3'), faces{symbol("3"), symbol("L₃"), symbol("θ")}},
	Plus:   {"+", 95, GroupOperator, char('+'), faces{symbol("+"), does("mem", CmdMemoryMenu), symbol(`"`)}},

	On:     {"on", 101, GroupFunction, named("F12"), faces{does("on", CmdOn), does("off", CmdOff)}},
	Digit0: {"0", 102, GroupNumber, char('0'), faces{symbol("0"), does("catalog", CmdCatalog), types("␣", " ")}},
	Point:  {".", 103, GroupNumber, char('.'), faces{symbol("."), types("i", "𝑖"), symbol(":")}},
	Negate: {"neg", 104, GroupNumber, alt("-"), faces{types("(−)", "⁻"), types("ans", "Ans"), symbol("?")}},
	Enter:  {"enter", 105, GroupEnter, named("Enter"), faces{does("enter", CmdEnter), does("entry", CmdEntry), does("solve", CmdSolve)}},
}
