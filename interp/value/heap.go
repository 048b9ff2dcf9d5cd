package value

import (
	"runtime"
	"runtime/metrics"

	"zerocalc/interp/fault"
)

// MaxBytes is how much all variables together may hold.
const MaxBytes = 512 << 20

// ErrFull is the error past MaxBytes.
var ErrFull = fault.New(fault.Memory, "memory holds at most 512 MB of values")

const (
	// largeBytes is the size from which a new value is worth a look at the heap.
	largeBytes = 64 << 10
	// The live heap may be this much, which leaves room for the history, the trash and a save.
	// It is measured when the heap with its garbage has grown past crowdedHeap.
	liveHeap    = MaxBytes * 7 / 4
	crowdedHeap = MaxBytes * 5 / 2
)

// checkHeap bounds the values that no variable holds, such as those of a deep recursion.
func checkHeap(newBytes int) error {
	if newBytes < largeBytes || heapBytes() < crowdedHeap {
		return nil
	}
	if runtime.GC(); heapBytes() > liveHeap {
		return ErrFull
	}
	return nil
}

func heapBytes() uint64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
