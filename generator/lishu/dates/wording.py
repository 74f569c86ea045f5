"""All that the reader says. The browser's reader is given the same sentences."""

_EXAMPLES = "萬曆十六年三月初一, Wanli 16/3/1, 1588-03-27, 27 March 1588 or a Julian Day Number"

# A text that cannot be read.
EMPTY = f"No date was given. Write one such as {_EXAMPLES}."
TOO_LONG = "The text is too long for a date: the limit is {limit} characters. Give one date at a time."
UNREADABLE = f"Cannot read “{{text}}” as a date. Write it like {_EXAMPLES}."
PARTLY_READ = (
    "Cannot read “{text}” as a date: “{known}” is understood, but not “{rest}” after it. "
    "Correct that or leave it out, and give one date at a time."
)
UNKNOWN_ERA = "“{name}” is not a Chinese era that lishu knows. Check its spelling, or give the Western year."
SUGGESTION = "Did you mean {names}?"
NEEDS_ERA = (
    "“{text}” does not say which year is meant. "
    "Give an era and its year, as in 萬曆十六年三月初一, or a Western year, as in 1588 or 23 CE."
)
NEEDS_MONTH = "“{text}” has a day but no month. Give both, as in 萬曆十六年三月初一."
FEAST_ELSEWHERE = "{word} does not fall in the month that is written before it. Check the one or the other."
TWO_MONTHS = "{first} and {second} are not the same month. Give one of them, or a range with 至."
SEVERAL_DATES = (
    "The text seems to list several dates. Give one at a time, or a range in full: 十一日至十二日."
)
BACKWARDS = "The range does not end after it begins. Write its end in full, with the year."
EARLY_RHYME = "A rhyme stands for a day only in telegrams, from {year} on. Give the day by its number."

# A date that may be right, but lies outside our years.
COVERED = "lishu covers the Chinese years {years}."
DATE_NOT_COVERED = "{date} is not covered."
YEAR_NOT_COVERED = "{name} is the year {year}, which is not covered."
ERA_NOT_COVERED = "The era {era} ({years}) is not covered."
UNDATED_ERA = "The era {era} is not covered: its years are not known."
OTHER_COURT = "The date has no reading under the court {court}, only under {others}. Name that, or no court."

# Only in the browser: a year that we cover, but that a partial build of the site lacks.
LEFT_OUT = "{name} is covered, but this build of the site left it out. The command “lishu date” converts it."
PARTLY_BUILT = "The era ran through {years}, but this build of the site has only the days shown."
LEFT_OUT_TOO = "There may be more readings, in almanacs that this build of the site left out: {names}."

# A date that never was.
NO_SUCH_GANZHI = "{ganzhi} is not one of the sixty 干支: that stem never meets that branch. Check both."
WRONG_DYNASTY = "{name} belongs to {actual}, not to {dynasty}. Correct the dynasty, or leave it out."
WRONG_RULER = "{name} is not of the reign of {ruler}. Correct the ruler's name, or leave it out."
NAMELESS_ONLY = (
    "Years are counted by the name {name} only under {actual}, which had no era then. Give the era."
)
NO_YEAR_OF_DYNASTY = "{name} had no year {year}. Check the one or the other."
NO_YEAR_ZERO = "An era has no year 0, nor has the Western count. The first year is 元年, or 1."
ERA_TOO_SHORT = "There was no {name} ({state}): the era's last year was {last} ({last_year})."
ERA_TAKEN_UP = "There was no {name} under {state}, which took up the era in {first}."
COUNTED_ON = "Counted on, it would be {year}, which was {name}."
WRONG_YEAR_GANZHI = "{name} ({year}) was a {actual} year, not {ganzhi}. Check the one or the other."
NO_YEAR_GANZHI = (
    "{era} ({state}) had no {ganzhi} year: it ran from {first} ({first_year}) to {last} ({last_year})."
)
CLAIMANT_FITS = (
    "The era of that name in {state} had one, in {year}: if that is meant, write {state} before it."
)
NOR_ELSEWHERE = "That is under {state}, and the date does not fit the era of {others} either."
WRONG_WESTERN_YEAR = "{name} is {year}, not {gloss}. Check the one or the other."
TWO_DAYS = (
    "The two dates disagree: the first is {first}, and the second {second}. Check the one or the other."
)
NO_SUCH_MONTH = "There is no month {month}: months are numbered from 1 to 12."
NO_SUCH_DAY = "There is no day {day} in a Chinese month, which has 29 or 30 days."
NO_LEAP_MONTH = "{name} had no leap month. Check the year, or leave out 閏."
OTHER_LEAP_MONTH = "{name} had no {month}: its leap month was {actual}."
COMPUTED_LEAP = "The computation has {leap} from {first}, which the record calls {actual}. {reason}"
SYSTEM_CHANGED = "The system was changed about then."
DISPUTED_LEAP = "Another witness has {leap} from {first}, which the record calls {actual}. Source: {witness}."
MONTH_DROPPED = "{name} had no such month: it ran from {first} to {last}."
WRONG_MONTH_GANZHI = "{month} was the month {actual}, not {ganzhi}. Check the year and the month."
WRONG_SIZE = "{month} had {days} days, so it was not {size}. Check the month."
SHORT_MONTH = "{month} was a short month (小), of 29 days. Its last day was {last}, and then came {next}."
GANZHI_ELSEWHERE = (
    "{month} had no {ganzhi} day: it ran from {first} to {last}. "
    "The nearest {ganzhi} days were {before} and {after}."
)
WRONG_DAY_GANZHI = "{day} was a {actual} day, not {ganzhi}. The nearest {ganzhi} day was {nearest}."
WRONG_END = "{day} was not the {word}, which was {actual}."
TERM_ELSEWHERE = "{word} did not fall in {name}. The nearest was {nearest}."
NO_TERM = "{word} did not fall in {name}. Check the year."
NO_WESTERN_DAY = "{month} had no day {day} in the {style} calendar: its last day was {last}."
JULIAN_LEAP_DAY = "If the date is Julian, write “Julian” after it."
LOST_DAYS = (
    "{day} October 1582 is one of the ten days lost to the Gregorian reform, when the 15th followed the 4th. "
    "If the date is from a place that kept the old calendar, write “Julian” after it."
)

# Remarks on how a text was read.
NOTE_LEFT_OUT = "What looks like the mark of a note is left out."
WORDS_LEFT_OUT = "“{words}” is not understood, and is left out."
ROUGH = "The text gives this date as approximate."
VAGUE = "“{word}” names no exact days, so the whole is given."
BY_FIGURES = "“{written}” is read figure by figure, as {number}."
IN_A_ROW = "Read as two in a row, and not as one date. If a single number is meant, write it with 十."
BARE_FIGURE = "The figure {day} is read as the day. If it marks a note, leave it out."
MINUS_FOR_LEAP = "The minus sign is read as the mark of a leap month."
YEAR_AND_MONTH = "Read as year {year}, month {month}. For a range of years, write {year}–{month}."
NO_MONTH = "No month is given, so every such day of the year is a reading."
WRONG_SEASON = "{month} is not in {season}. The month is followed, and not the season."
AFTER_MIDNIGHT = "A night was counted with the day before it, so the hour may fall on the next Western date."
BY_THE_MOON = "{word} is read as day {day}, by custom. The almanac's own phase may be a day or two away."
FAR_FROM_WORD = "This day is far from the {word} of its month. The day is followed, and not the word."
LOCAL_FEAST = "{word} was kept on different days in different places."
SHANGSI = "{word} is read as day {day}. Until the third century it was the month's first 巳 day."
EITHER_SOLSTICE = "{word} is used of both solstices."
COLD_FOOD = "{word} is read as the two days before 清明."
COUNTED_FEAST = (
    "{word} is counted from its solar term by the usual rule. An almanac may put it ten days away."
)
EITHER_COUNT = "越 may count the day from which it starts, or not."
RHYME = "{word} is read as day {day}, as in a telegram (韻目代日)."
READ_AS_WESTERN = "Read as the Western date {date}."
READ_AS_CHINESE = "Read as a month of the Chinese calendar."
OTHER_STYLE = "Read as {date} in the {style} calendar."
ISO_GREGORIAN = "Programs count an ISO date as Gregorian even before 1582, but historians count it as Julian."
ZONE_IGNORED = "The day is taken as written, and its time zone is ignored."
ZONE_APPLIED = "At that moment it was this day in China (UTC+8)."
WRONG_WEEKDAY = "This day was a {actual}, not a {weekday}. Check whether the date is Julian or Gregorian."
ASTRONOMICAL = "Read as an astronomer's Julian Date, which begins at noon, so that .5 is the next midnight."
PARTLY_COVERED = "Only the days shown are covered."

# Remarks on a year's name, and on how firm its months are.
ERA_NOT_YET = "{era} began only {start}. This falls in {actual}."
ERA_OVER = "{era} was no longer in force. This falls in {actual}."
ERA_RAN_ON = "{era} was still kept elsewhere, but this almanac counts the day in {actual}."
ERA_CHANGE = "The era changed to {era} {start}."
ON_DAY = "on {day}"
IN_MONTH = "in {month}, on a day that is not known"
GUEST = "lishu has no almanac of {state} for {name} ({year}), and dates it by that of {host}."
NAMELESS = "Read as a year of {ruler} of {state}, who had no era name then."
NAMESAKE = "{era} was also the era of {state} in {years}, which is not covered."
NOT_THE_NAMESAKE = "It cannot be the {era} of {state}: {reason}"
RULER_UNCHECKED = "Whether {ruler} ruled then is not checked."
MONTH_RENAMED = "{written} is read as {actual}: the year's start had been moved, and the months renamed."
DEPARTURE = "The record and the computation differ over this month: see the collation note on its page."
DISPUTED_START = "This month is not settled: another witness begins it {days} {way}. Source: {witness}."
DISPUTED_END = (
    "This month's end is not settled: another witness begins the next {days} {way}. Source: {witness}."
)
DISPUTED_NAME = "This month is not settled: another witness has it as {name}. Source: {witness}."
