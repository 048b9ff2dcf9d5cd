package builtin

import (
	"slices"
	"strings"

	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/value"
)

// site is one place in a program that calls a built-in.
type site struct {
	builtin *Builtin
	args    []Argument
	// choices are the signatures that fit as far as can be told before the
	// arguments have values. They agree on which arguments to evaluate.
	choices []choice
	// spare saves a call an allocation. It is nil while a call is under way.
	spare *Call
	env   *Env
}

// choice is a signature laid out for a number of arguments.
type choice struct {
	params []Param // one for each argument, and each default after them
	run    Run
}

// Bind returns the code that calls b with the given arguments. It fails if no
// signature takes so many, or if one must be a name and is not.
func Bind(env *Env, b *Builtin, args []Argument) (func() (value.Value, error), error) {
	s := &site{builtin: b, args: args, env: env}
	var misfit error
	for _, signature := range b.Signatures {
		params, ok := signature.layOut(len(args))
		if !ok {
			continue
		}
		if err := s.checkNames(params); err != nil {
			misfit = err
		} else if len(s.choices) == 0 || passAlike(s.choices[0].params, params, len(args)) {
			s.choices = append(s.choices, choice{params, signature.Run})
		}
	}
	switch {
	case len(s.choices) > 0:
		return s.call, nil
	case misfit != nil:
		return nil, misfit
	}
	return nil, fault.Newf(fault.Argument, "wrong number of arguments; write %s", strings.Join(b.Usage(), " or "))
}

// layOut returns a parameter for each of n arguments and each default after
// them, if the signature takes n.
func (s Signature) layOut(n int) ([]Param, bool) {
	var params []Param
	for _, p := range s.Params {
		switch {
		case p.Repeats && n >= len(s.Params):
			params = append(params, slices.Repeat([]Param{p}, n-len(s.Params)+1)...)
		case len(params) < n, p.Default != nil:
			params = append(params, p)
		case !p.Optional:
			return nil, false
		default:
			return params, true
		}
	}
	return params, len(params) >= n
}

func passAlike(a, b []Param, n int) bool {
	return slices.EqualFunc(a[:n], b[:n], func(p, q Param) bool { return p.evaluated() == q.evaluated() })
}

var classWords = map[memory.Class]string{
	memory.General: "a plain variable", memory.List: "a list", memory.Matrix: "a matrix",
	memory.String: "a string", memory.Function: "a Y-function",
}

func (s *site) checkNames(params []Param) error {
	for i, arg := range s.args {
		p := params[i]
		if p.Passing != ByName {
			continue
		}
		if arg.Var == nil {
			return fault.Newf(fault.Syntax, "%s: %s must be a variable's name", s.builtin.Name, p.Name)
		}
		v := arg.Var()
		if p.Classes != nil && !slices.Contains(p.Classes, v.Class) {
			return fault.Newf(fault.DataType, "%s: %s is not the name of %s", s.builtin.Name, v.Name, classWords[p.Classes[0]])
		}
		if err := v.CheckName(); err != nil {
			return err
		}
	}
	return nil
}

func (s *site) call() (value.Value, error) {
	if s.builtin.ScriptOnly && !s.env.Language.InScript() {
		return value.Value{}, fault.Newf(fault.Invalid, "%s works only in a script", s.builtin.Name)
	}
	c := s.spare
	if c == nil {
		c = &Call{Env: s.env, site: s}
	}
	s.spare = nil
	result, err := c.run()
	clear(c.Args)
	s.spare = c
	return result, err
}

func (c *Call) run() (value.Value, error) {
	if err := c.evaluate(); err != nil {
		return value.Value{}, err
	}
	chosen, spreads, err := c.choose()
	if err != nil {
		return value.Value{}, err
	}
	for _, p := range chosen.params[len(c.Args):] {
		c.Args = append(c.Args, *p.Default)
	}
	if !spreads {
		return c.finish(chosen.run(c))
	}
	return value.Broadcast(c.Break, c.Args, func(i int) bool { return c.Args[i].Is(c.params[i].Spreads) },
		func(args []value.Value) (value.Value, error) { return c.runOnElements(chosen.run, args) })
}

func (c *Call) evaluate() (err error) {
	c.Args = c.Args[:0]
	params := c.site.choices[0].params
	for i := range c.site.args {
		var x value.Value
		switch arg := &c.site.args[i]; {
		case params[i].Passing == ByLoan && arg.Var != nil && arg.Var().Class == memory.List:
			x, err = arg.Var().Borrow()
		case params[i].evaluated():
			x, err = arg.Eval()
		}
		if err != nil {
			return err
		}
		c.Args = append(c.Args, x)
	}
	return nil
}

// choose returns the first signature that the arguments' kinds fit, and
// whether any argument spreads.
func (c *Call) choose() (chosen *choice, spreads bool, err error) {
	furthest, nearest := -1, c.params
	for k := range c.site.choices {
		chosen = &c.site.choices[k]
		c.params = chosen.params
		fitting, spreads := c.fit()
		if fitting == len(c.Args) {
			return chosen, spreads, nil
		}
		if fitting > furthest {
			furthest, nearest = fitting, chosen.params
		}
	}
	c.params = nearest
	return nil, false, c.wrongKind(furthest, c.params[furthest].Kinds|c.spreadKinds(furthest))
}

// fit returns how many arguments fit before the first that does not.
func (c *Call) fit() (fitting int, spreads bool) {
	for i, x := range c.Args {
		switch p := &c.params[i]; {
		case x.Is(p.Kinds), !p.evaluated():
		case x.Is(c.spreadKinds(i)):
			spreads = true
		default:
			return i, false
		}
	}
	return len(c.Args), spreads
}

func (c *Call) spreadKinds(i int) value.Kind {
	if c.params[i].ExtendedSpread && c.Modes.Strict {
		return 0
	}
	return c.params[i].Spreads
}

func (c *Call) wrongKind(i int, want value.Kind) error {
	return c.Fail(fault.DataType, i, "must be %s, not %s", want, c.Args[i].Kind())
}

func (c *Call) runOnElements(run Run, args []value.Value) (value.Value, error) {
	whole := c.Args
	c.Args = args
	defer func() { c.Args = whole }()
	if fitting, _ := c.fit(); fitting < len(args) {
		return value.Value{}, c.wrongKind(fitting, c.params[fitting].Kinds)
	}
	result, err := c.finish(run(c))
	if err == nil && !result.Is(value.Number) {
		err = fault.Newf(fault.DataType, "%s gives %s here, and a list cannot hold that", c.site.builtin.Name, result.Kind())
	}
	return result, err
}

// finish brings a result into range, and keeps a fraction a fraction.
func (c *Call) finish(result value.Value, err error) (value.Value, error) {
	if err != nil {
		return value.Value{}, err
	}
	for i, x := range c.Args {
		if !x.IsPlain() && c.params[i].Passing == ByValue {
			return result.Inherit(c.Args...).Limit()
		}
	}
	return result.Limit()
}
