package engine

import "sync"

type sharedKey struct {
	image *Image
	size  int
}

// sharedPools has a *Pool for each sharedKey.
var sharedPools sync.Map

// Shared returns the pool of that size for callers who have none of their own. It is never closed.
func Shared(image *Image, size int) *Pool {
	key := sharedKey{image: image, size: size}
	pool, ok := sharedPools.Load(key)
	if !ok {
		pool, _ = sharedPools.LoadOrStore(key, NewPool(image, size, 0))
	}
	return pool.(*Pool)
}

// RetireShared ends the idle isolates of the shared pools. Their memory comes back shortly after.
func RetireShared() {
	for _, pool := range sharedPools.Range {
		pool.(*Pool).retireIdle()
	}
}
