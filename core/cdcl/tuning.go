package cdcl

// The figures that steer the search.
const (
	activityDecay      = 0.95
	firstTurnConflicts = 1000
	stablePeriod       = 1024
	minRestartGap      = 2
	restartMargin      = 1.1
	rephaseInterval    = 1000
	reduceInterval     = 1000
	middleGlue         = 6
	keptPercent        = 25
	xMid               = 2
	xLow               = 0
	xReason            = 1
	xReuse             = 1
	xTarget            = 1
	xStable            = 0
)
