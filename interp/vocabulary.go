package interp

import (
	"strings"
	"sync"

	"zerocalc/interp/builtin"
	"zerocalc/interp/memory"
	"zerocalc/interp/syntax"
)

// vocabulary tells the grammar the names of the built-ins and standard variables.
var vocabulary = sync.OnceValue(func() *syntax.Vocabulary {
	classes := memory.StandardNames()
	variable := func(name string, extended bool) syntax.Word {
		word := syntax.Word{Name: name, Extended: extended}
		if isIndexed(classes[name]) {
			word.Role = syntax.Indexed
		}
		return word
	}
	words := make(map[string]syntax.Word)
	for name := range classes {
		if !strings.HasPrefix(name, "[") { // the parser knows a matrix by its brackets
			words[name] = variable(name, false)
		}
	}
	for spelling, name := range memory.PlainNames() {
		words[spelling] = variable(name, true)
	}
	for name, spelling := range builtin.Spellings() {
		word := syntax.Word{Name: name, Role: syntax.Function, Extended: spelling.Added}
		if spelling.Command {
			word.Role = syntax.Command
		}
		words[name] = word
	}
	return syntax.NewVocabulary(words)
})

// isIndexed reports whether brackets after a variable of the class hold an
// index or an argument rather than a factor.
func isIndexed(class memory.Class) bool {
	return class == memory.List || class == memory.Matrix || class == memory.Function || class == memory.Answer
}
