package builtin

// Menu is a tab of one of the keypad's menus.
type Menu uint8

// The menus that list built-ins.
const (
	MathMenu Menu = iota
	NumberMenu
	ComplexMenu
	ProbabilityMenu
	AngleMenu
	ListOpsMenu
	ListMathMenu
	MatrixMathMenu
	DistributionMenu
	DistributionDrawMenu
	DrawMenu
	PointsMenu
	PictureMenu
	StatEditMenu
	StatCalcMenu
	ControlMenu
	InputOutputMenu
	OnOffMenu
	LogicMenu
	ChoosingMenu
	FinanceMenu
	VectorMenu
	StatTestsMenu
	ModeMenu
	ZoomMenu
	StringMenu
	TimeMenu
)

// Places gives a built-in's item number in each menu that lists it. The
// numbers are the TI-84's; Later follows them all. Every built-in is in the
// catalog too.
type Places map[Menu]int

// Later is the place of an item that the TI-84's menu lacks.
const Later = 100
