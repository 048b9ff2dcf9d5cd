package programs

import (
	"slices"
	"strings"

	"zerocalc/interp/syntax"
)

// factorEnds are the tokens that a script needs an operator after.
var factorEnds = []syntax.Kind{syntax.Number, syntax.CloseParen, syntax.CloseBrace, syntax.Superscript, syntax.Factorial}

// spelled returns what a key or a menu's text must be after this start of a
// line: a script compares with == and writes out the * of a product.
func (g grammar) spelled(start, text string) string {
	switch {
	case g.inProse(start):
		return text
	case text == "=" && !strings.ContainsAny(start[max(0, len(start)-1):], "<>!="):
		return "=="
	case g.multiplies(start, text):
		return "*" + text
	}
	return text
}

// multiplies reports whether text starts a factor straight after another.
func (g grammar) multiplies(start, text string) bool {
	tokens := g.scan(start)
	if len(tokens) < 2 || tokens[len(tokens)-1].Spaced {
		return false
	}
	last, next := tokens[len(tokens)-2], g.scan(text)[0]
	if last.Kind == syntax.Ident { // a letter may go on with the name, and a bracket may hold an index
		return g.role(last) == syntax.Variable && (g.role(next) == syntax.Function && strings.HasSuffix(text, "(") || text == "π")
	}
	factor := next.Kind == syntax.OpenParen || next.Kind == syntax.Ident && g.role(next) != syntax.Command
	return factor && !next.Spaced && slices.Contains(factorEnds, last.Kind)
}

// role returns what a token does, if it is a name.
func (g grammar) role(token syntax.Token) syntax.Role {
	word, _ := syntax.Options(g).Word(token.Text)
	return word.Role
}
