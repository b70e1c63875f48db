//! Dates, times and durations are plain values.

use chrono::{
    DateTime, Days, FixedOffset, IsoWeek, Month, Months, NaiveDate, NaiveDateTime, NaiveTime,
    TimeDelta, TimeZone, Utc, Weekday,
};

use crate::traverse::family::Fixed;

plain!(Fixed<Self>: NaiveDate, NaiveTime, NaiveDateTime, IsoWeek, Month, Weekday);
plain!(Fixed<Self>: TimeDelta, Days, Months, FixedOffset, Utc);
plain!(impl[Zone: TimeZone + 'static] DateTime<Zone> = Fixed<Self>);
