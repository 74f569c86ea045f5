"""All that the reader says. The browser's reader is given the same sentences."""

from lishu.dates.released import PUBLISHED, runs, span_text

_COVERED = f"lishu covers the Chinese years {', '.join(span_text(run) for run in runs(PUBLISHED))}."
_EXAMPLES = "萬曆十六年三月初一, Wanli 16/3/1, 1588-03-27, 27 March 1588 or a Julian Day Number"

# A text that cannot be read.
EMPTY = f"No date was given. Write one such as {_EXAMPLES}."
TOO_LONG = "The text is too long for a date: the limit is {limit} characters. Give one date at a time."
UNREADABLE = f"Cannot read “{{text}}” as a date. Write it like {_EXAMPLES}."
UNKNOWN_ERA = "“{name}” is not a Chinese era that lishu knows. Check its spelling, or give the Western year."
SUGGESTION = "Did you mean {names}?"
NEEDS_ERA = "“{text}” does not say which year is meant. Give an era and its year, as in 萬曆十六年三月初一."
NEEDS_MONTH = "“{text}” has a day but no month. Give both, as in 萬曆十六年三月初一."

# A date that may be right, but lies outside our years.
DATE_NOT_COVERED = f"{{date}} is not covered. {_COVERED}"
YEAR_NOT_COVERED = f"{{name}} is the year {{year}}, which is not covered. {_COVERED}"
ERA_NOT_COVERED = f"The era {{era}} ({{spells}}) is not covered. {_COVERED}"
SAME_YEAR = "For {year} it has only the calendar of {name}."

# Only in the browser: a year that we cover, but that a partial build of the site lacks.
LEFT_OUT = "{name} is covered, but this build of the site left it out. The command “lishu date” converts it."

# A date that never was.
NO_SUCH_GANZHI = "{ganzhi} is not one of the sixty 干支: that stem never meets that branch. Check both."
WRONG_DYNASTY = "{name} belongs to {actual}, not to {dynasty}. Correct the dynasty, or leave it out."
NO_YEAR_ZERO = "An era has no year 0. Its first year is 元年, or 1."
ERA_TOO_SHORT = "There was no {name}: the era's last year was {last} ({last_year})."
COUNTED_ON = "Counted on, it would be {year}, which was {name}."
WRONG_YEAR_GANZHI = "{name} ({year}) was a {actual} year, not {ganzhi}. Check the one or the other."
NO_YEAR_GANZHI = "{era} had no {ganzhi} year: it ran from {first} ({first_year}) to {last} ({last_year})."
WRONG_WESTERN_YEAR = "{name} is the year {year}, not {gloss}. Check the one or the other."
NO_SUCH_MONTH = "There is no month {month}: months are numbered from 1 to 12."
NO_SUCH_DAY = "There is no day {day} in a Chinese month, which has 29 or 30 days."
NO_LEAP_MONTH = "{name} had no leap month. Check the year, or leave out 閏."
OTHER_LEAP_MONTH = "{name} had no {month}: its leap month was {actual}."
SHORT_MONTH = "{month} was a short month (小), of 29 days. Its last day was {last}, and then came {next}."
GANZHI_ELSEWHERE = (
    "{month} had no {ganzhi} day: it ran from {first} to {last}. "
    "The nearest {ganzhi} days were {before} and {after}."
)
WRONG_DAY_GANZHI = "{day} was a {actual} day, not {ganzhi}. The nearest {ganzhi} day was {nearest}."
WRONG_END = "{day} was not the {word} of its month, which was {actual}."
NO_WESTERN_DAY = "{month} had no day {day} in the {style} calendar: its last day was {last}."
JULIAN_LEAP_DAY = "If the date is Julian, write “Julian” after it."
LOST_DAYS = (
    "{day} October 1582 is one of the ten days lost to the Gregorian reform, when the 15th followed the 4th. "
    "If the date is from a place that kept the old calendar, write “Julian” after it."
)

# Remarks on a match.
ERA_NOT_YET = "{era} began only on {start}. This falls in {actual}."
ERA_OVER = "{era} was no longer in force. This falls in {actual}."
ERA_CHANGE = "The era changed to {era} on {start}."
NAMESAKE = "{era} was also the era of {spells}, which is not covered."
MONTH_RENAMED = (
    "{written} is read as {actual}. From 690 to 700 the year opened with the old eleventh and twelfth "
    "months, renamed 正月 and 臘月; the year 700 also closed with a 十一月 and a 十二月."
)
FULL_MOON = "{word} is read as day {day}, by custom. The almanac's own full moon may be a day or two away."
READ_AS_WESTERN = "Read as the Western date {date}."
READ_AS_CHINESE = "Read as a month of the Chinese calendar."
OTHER_STYLE = "Read as {date} in the {style} calendar."
WRONG_WEEKDAY = "This day was a {actual}, not a {weekday}. Check whether the date is Julian or Gregorian."
ASTRONOMICAL = "Read as an astronomer's Julian Date, which begins at noon, so that .5 is the next midnight."
PARTLY_COVERED = "Only the days shown are covered."
DEPARTURE = "The record and the computation differ over this month: see the collation note on its page."
