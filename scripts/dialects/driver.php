<?php
// Answers the questions of record.mjs with PHP's DateTime.
while (($line = fgets(STDIN)) !== false) {
    [$verb, $format, $input, $zone] = explode("\t", rtrim($line, "\n"));
    $zone = new DateTimeZone($zone);
    if ($verb === "write") {
        $seconds = (int) floor($input / 1000);
        $time = DateTime::createFromFormat("U v", sprintf("%d %03d", $seconds, $input - $seconds * 1000));
        echo $time->setTimezone($zone)->format($format), "\n";
    } else {
        $time = DateTime::createFromFormat($format, $input, $zone);
        echo $time ? $time->format("U") * 1000 + $time->format("v") : "REFUSED", "\n";
    }
}
