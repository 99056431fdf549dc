// biome-ignore-all lint/style/useConst: JavaScript sets these.
// What src/timetable/kernel-scan.ts sets before a scan. Arrays are addresses, of 32-bit numbers
// unless they hold labels or walks. A walk takes 128 bytes: its seconds for each lane.

// The program.
export let momentCount: i32 = 0;
export let firstHopLabel: i32 = 0;
export let labels: usize = 0;
export let momentTimes: usize = 0;
export let firstRide: usize = 0;
export let rides: usize = 0;
export let firstChange: usize = 0;
export let changes: usize = 0;

// From the sources: a byte for each entry that any lane walks to, those walks, and those to each target.
export let isSeeded: usize = 0;
export let seedWalks: usize = 0;
export let directWalks: usize = 0;

// The question.
export let minutes: i32 = 0;
export let maxTime: i32 = 0;
export let measureCount: i32 = 0;
export let targetCount: i32 = 0;
export let ranks: usize = 0;

// Where a cell goes, in bytes.
export let output: usize = 0;
export let laneStride: usize = 0;
export let targetStride: usize = 0;
export let measureStride: usize = 0;

// The arrivals at each station for the count scan, and at each exit for the clock scan.
export let firstArrival: usize = 0;
export let arrivalTimes: usize = 0;
export let arrivalLabels: usize = 0;

// The count scan's targets.
export let targetStations: usize = 0;

// The clock scan's targets.
export let firstEgress: usize = 0;
export let egressExits: usize = 0;
export let egressWalks: usize = 0;
export let longestEgress: i32 = 0;

// Room to work in.
export let stepRanges: usize = 0;
export let stepTimes: usize = 0;
export let steps: usize = 0;
export let scratch: usize = 0;
