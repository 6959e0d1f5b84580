//! One case on one number of threads, measured for each library in each of its routines.

use crate::Result;
use crate::job::Case;
use crate::peers::Contender;
use crate::trial::{Effort, Measurement, measure};

/// A peer's routine that takes this much longer than the fastest peer is not measured again. Less could
/// be noise.
const OUTCLASSED: f64 = 1.6;

pub struct Contest {
    pub case: Case,
    pub threads: usize,
    /// How many have been played.
    pub rounds: usize,
    /// The routines that work.
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub struct Entry {
    /// An index into the contenders, of which this library is the first.
    contender: usize,
    pub routine: &'static str,
    pub best: Measurement,
}

impl Contest {
    pub fn new(case: Case, threads: usize) -> Self {
        Self { case, threads, rounds: 0, entries: Vec::new() }
    }

    /// The libraries take turns, so that a change in the machine's speed affects all. The first round
    /// checks the answers. Only a failure of this library is an error.
    pub fn play_round(&mut self, contenders: &[Contender]) -> Result<()> {
        let effort = if self.rounds == 0 { Effort::Full } else { Effort::Unchecked };
        for (contender, routine) in self.lineup(contenders.len()) {
            let is_same = |entry: &Entry| (entry.contender, entry.routine) == (contender, routine);
            match measure(&contenders[contender], routine, self.case, self.threads, effort) {
                Ok(new) => match self.entries.iter_mut().find(|entry| is_same(entry)) {
                    Some(entry) => entry.best.seconds = entry.best.seconds.min(new.seconds),
                    None => self.entries.push(Entry { contender, routine, best: new }),
                },
                Err(error) if contender == 0 => return Err(error),
                Err(error) => {
                    eprintln!("{error}, and is left out of that row");
                    self.entries.retain(|entry| !is_same(entry));
                }
            }
        }
        self.rounds += 1;
        Ok(())
    }

    /// The contenders and routines of the next round.
    fn lineup(&self, contenders: usize) -> Vec<(usize, &'static str)> {
        let Case { job, n, .. } = self.case;
        if self.rounds == 0 {
            let rivals = job.rivals.iter().filter(|(_, most)| n <= *most);
            let of_peer = |peer| rivals.clone().map(move |&(routine, _)| (peer, routine));
            return [(0, job.name)].into_iter().chain((1..contenders).flat_map(of_peer)).collect();
        }
        let limit = OUTCLASSED * self.fastest_peer().unwrap_or(0.0);
        let close = self.entries.iter().filter(|e| e.contender == 0 || e.best.seconds <= limit);
        close.map(|entry| (entry.contender, entry.routine)).collect()
    }

    /// A contender's fastest routine, unless all have failed.
    pub fn fastest_of(&self, contender: usize) -> Option<Entry> {
        let own = self.entries.iter().filter(|entry| entry.contender == contender);
        own.min_by(|a, b| a.best.seconds.total_cmp(&b.best.seconds)).copied()
    }

    fn fastest_peer(&self) -> Option<f64> {
        let peers = self.entries.iter().filter(|entry| entry.contender > 0);
        peers.map(|entry| entry.best.seconds).reduce(f64::min)
    }

    /// Over the fastest peer.
    pub fn speed_up(&self) -> Option<f64> {
        Some(self.fastest_peer()? / self.fastest_of(0)?.best.seconds)
    }
}
