// Package grow lengthens slices that may get very long.
//
// The built-in append grows a long slice by a quarter, so it leaves behind four times the final
// size in pieces too small to use again, and WebAssembly never gives memory back.
package grow

// Room returns the slice with room for n more items, at least doubling it if it must move.
func Room[T any](items []T, n int) []T {
	if len(items)+n <= cap(items) {
		return items
	}
	return append(make([]T, 0, max(len(items)+n, 2*cap(items), 8)), items...)
}

// Append is the built-in append, but for how it grows.
func Append[T any](items []T, item T) []T { return append(Room(items, 1), item) }

// To returns the slice with zero values added until it has at least that length.
func To[T any](items []T, length int) []T {
	if length <= len(items) {
		return items
	}
	longer := Room(items, length-len(items))[:length]
	clear(longer[len(items):])
	return longer
}
