package fault

import "sync/atomic"

const (
	flagBreak = 1 << iota
	flagNudge
)

// ErrBreak is the error of a computation that ON stopped.
var ErrBreak = New(Break, "stopped before the end")

// Breaker lets other goroutines stop a computation, or borrow its goroutine
// for a moment. Every long loop calls Check. A nil Breaker never breaks.
type Breaker struct {
	flags atomic.Uint32
	// OnNudge runs inside the first Check after a Nudge. It lets the owner
	// draw progress without a second goroutine touching the calculator.
	OnNudge func()
}

// Break makes Check fail until Reset. Any goroutine may call it.
func (b *Breaker) Break() { b.flags.Or(flagBreak) }

// Nudge asks for one call of OnNudge. Any goroutine may call it.
func (b *Breaker) Nudge() { b.flags.Or(flagNudge) }

// Reset withdraws a Break.
func (b *Breaker) Reset() { b.flags.And(^uint32(flagBreak)) }

// Check returns ErrBreak after a Break. It costs one atomic load.
func (b *Breaker) Check() error {
	if b == nil || b.flags.Load() == 0 {
		return nil
	}
	return b.attend()
}

func (b *Breaker) attend() error {
	if b.flags.And(^uint32(flagNudge))&flagNudge != 0 && b.OnNudge != nil {
		b.OnNudge()
	}
	if b.flags.Load()&flagBreak != 0 {
		return ErrBreak
	}
	return nil
}
