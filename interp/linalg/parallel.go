package linalg

import (
	"runtime"
	"sync"
	"sync/atomic"

	"zerocalc/interp/fault"
)

// sharedProducts is how many multiplications make a job worth sharing among the cores.
const sharedProducts = 20_000

// inParallel runs job for each index below count, on all cores if the jobs
// together have enough products. Only the caller's goroutine polls the breaker.
func inParallel(stop *fault.Breaker, count, products int, job func(index int)) (err error) {
	var next atomic.Int64
	take := func() (int, bool) {
		index := int(next.Add(1) - 1)
		return index, index < count
	}
	var helpers sync.WaitGroup
	for core := 1; core < min(runtime.GOMAXPROCS(0), 1+products/sharedProducts); core++ {
		helpers.Go(func() {
			for index, more := take(); more; index, more = take() {
				job(index)
			}
		})
	}
	defer helpers.Wait()
	defer next.Store(int64(count))
	for index, more := take(); more && err == nil; index, more = take() {
		job(index)
		err = stop.Check()
	}
	return err
}
