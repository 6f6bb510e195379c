# Answers the questions of record.mjs with Python's datetime.
import sys
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
MILLISECOND = timedelta(milliseconds=1)

for line in sys.stdin:
    verb, layout, given, zone, _ = line.split("\t")
    try:
        if verb == "write":
            print((EPOCH + int(given) * MILLISECOND).astimezone(ZoneInfo(zone)).strftime(layout))
        else:
            time = datetime.strptime(given, layout)
            print((time.replace(tzinfo=time.tzinfo or ZoneInfo(zone)) - EPOCH) // MILLISECOND)
    except ValueError:
        print("REFUSED")
