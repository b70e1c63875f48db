//! Times rivals in turns on the same data, so that drift in the machine's speed cancels out.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode};

/// A name, and a function that returns a checksum of what it saw. The first runner is ours.
pub type Runner<D> = (&'static str, fn(&mut D) -> u64);

/// Depends on the order of the values, and costs two cycles for each.
#[inline(always)]
pub fn mix(sum: u64, value: u64) -> u64 {
    sum.rotate_left(5) ^ value
}

/// An item of any mode. In the mutable mode, reading it also writes it.
pub trait Touch {
    fn touch(self) -> u64;
}

impl<T: Into<u64> + Copy> Touch for &T {
    #[inline(always)]
    fn touch(self) -> u64 {
        (*self).into()
    }
}

impl<T: Into<u64> + Copy + std::ops::Not<Output = T>> Touch for &mut T {
    #[inline(always)]
    fn touch(self) -> u64 {
        std::mem::replace(self, !*self).into()
    }
}

impl Touch for u32 {
    #[inline(always)]
    fn touch(self) -> u64 {
        self.into()
    }
}

impl Touch for u64 {
    #[inline(always)]
    fn touch(self) -> u64 {
        self
    }
}

/// The checksum of a `for` loop. A macro, so that each loop is compiled on its own.
macro_rules! by_for {
    ($items:expr) => {{
        let mut sum = 0;
        for item in $items {
            sum = $crate::race::mix(sum, $crate::race::Touch::touch(item));
        }
        sum
    }};
}

macro_rules! by_fold {
    ($items:expr) => {
        $items.fold(0, |sum, item| $crate::race::mix(sum, $crate::race::Touch::touch(item)))
    };
}

macro_rules! by_sum {
    ($items:expr) => {
        $items.map($crate::race::Touch::touch).sum::<u64>()
    };
}

macro_rules! by_collect {
    ($items:expr) => {
        std::hint::black_box($items.collect::<Vec<_>>()).len() as u64
    };
}

pub struct Races {
    criterion: Criterion,
    rows: Vec<String>,
}

impl Races {
    pub fn new() -> Self {
        let criterion = Criterion::default()
            .sample_size(15)
            .nresamples(1001)
            .warm_up_time(Duration::from_millis(50))
            .measurement_time(Duration::from_millis(300))
            .configure_from_args();
        Self { criterion, rows: Vec::new() }
    }

    /// Races on data that the runners borrow.
    pub fn borrowing<D>(&mut self, name: &str, make: impl Fn() -> D, runners: &[Runner<D>]) {
        self.race(name, make, runners, false);
    }

    /// Races on data that the runners use up. It is made again before each run, outside the timing.
    pub fn consuming<D>(&mut self, name: &str, make: impl Fn() -> D, runners: &[Runner<D>]) {
        self.race(name, make, runners, true);
    }

    fn race<D>(&mut self, name: &str, make: impl Fn() -> D, runners: &[Runner<D>], consumes: bool) {
        let (mut data, mut turn) = (None, 0);
        let mut samples: Vec<Vec<Duration>> = Vec::new();
        let mut group = self.criterion.benchmark_group(name);
        group.sampling_mode(SamplingMode::Flat).bench_function("ours", |bencher| {
            let data = data.get_or_insert_with(|| {
                check(name, &make, runners);
                make()
            });
            bencher.iter_custom(|rounds| {
                let mut times = vec![Duration::ZERO; runners.len()];
                for _ in 0..rounds {
                    turn += 1;
                    for index in (0..runners.len()).map(|index| (index + turn) % runners.len()) {
                        if consumes {
                            *data = make();
                        }
                        let start = Instant::now();
                        black_box(black_box(runners[index].1)(black_box(&mut *data)));
                        times[index] += start.elapsed();
                    }
                }
                samples.push(times.clone());
                times[0]
            });
        });
        group.finish();

        for (index, (rival, _)) in runners.iter().enumerate().skip(1).filter(|_| samples.len() > 1)
        {
            let mut ratios: Vec<_> =
                samples.iter().map(|times| times[0].div_duration_f64(times[index])).collect();
            ratios.sort_by(f64::total_cmp);
            self.rows.push(format!("| {name} | {rival} | {:.2} |", ratios[ratios.len() / 2]));
        }
    }

    pub fn report(self) {
        println!("\n| work | against | our time / theirs |\n|---|---|---|");
        self.rows.iter().for_each(|row| println!("{row}"));
    }
}

fn check<D>(name: &str, make: impl Fn() -> D, runners: &[Runner<D>]) {
    let ours = counted_ours(runners[0].1, &mut make());
    for (rival, run) in &runners[1..] {
        assert_eq!(ours, counted_rival(*run, &mut make()), "{name} disagrees with {rival}");
    }
}

// `instructions.py` counts inside these two. They differ, or the compiler would merge them.
#[inline(never)]
fn counted_ours<D>(run: fn(&mut D) -> u64, data: &mut D) -> u64 {
    black_box(run)(data) + black_box(0)
}

#[inline(never)]
fn counted_rival<D>(run: fn(&mut D) -> u64, data: &mut D) -> u64 {
    black_box(run)(data) - black_box(0)
}
