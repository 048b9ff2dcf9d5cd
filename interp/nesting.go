package interp

import (
	"zerocalc/interp/fault"
	"zerocalc/interp/syntax"
	"zerocalc/interp/value"
)

// maxNestedDepth bounds the brackets and blocks of all running code together.
// Without it 1,000 calls of a script 1,000 brackets deep would use up the stack.
const maxNestedDepth = 50 * syntax.MaxDepth

// nesting counts the code that is running inside other code.
type nesting struct {
	levels  int // scripts, formulas and expr
	depth   int // their brackets and blocks
	scripts int
}

// compiled is a program that is ready to run.
type compiled struct {
	run      code
	depth    int
	script   bool
	mentions *mentions
}

// runNested runs a program inside whatever is running.
func (in *Interp) runNested(program compiled) (value.Value, error) {
	outer := in.nesting
	defer func() { in.nesting = outer }()
	in.nesting.levels++
	in.nesting.depth += program.depth
	if program.script {
		in.nesting.scripts++
	}
	if in.nesting.levels > syntax.MaxDepth || in.nesting.depth > maxNestedDepth {
		return value.Value{}, fault.New(fault.Memory, "call and expr nest at most 1,000 deep")
	}
	if err := in.Break.Check(); err != nil {
		return value.Value{}, err
	}
	return program.run()
}
