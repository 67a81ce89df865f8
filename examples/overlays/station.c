/* Firmware for a weather station. It does four jobs in turn, and with the C library's mathematics
 * it has more code than the machine has RAM. */
#include <math.h>
#include <stdio.h>

#define JOB __attribute__((noinline)) static long
#define RADIANS (3.141592653589793 / 180)

/* Hundredths of a degree, by the Magnus formula. */
JOB dew_point(double celsius, double humidity) {
    double gamma = log(humidity) + 17.62 * celsius / (243.12 + celsius);
    return lround(100 * 243.12 * gamma / (17.62 - gamma));
}

/* Metres above the sea, in the standard atmosphere. */
JOB altitude(double pascals) {
    return lround(44330 * (1 - pow(pascals / 101325, 0.1903)));
}

/* Minutes from sunrise to sunset. */
JOB daylight(double latitude, int day) {
    double declination = -23.44 * RADIANS * cos((day + 10) * 360 / 365.0 * RADIANS);
    return lround(8 * acos(-tan(latitude * RADIANS) * tan(declination)) / RADIANS);
}

/* In a thousand hours, how many have a wind above that speed, if its logarithm is normal. */
JOB windy_hours(double speed, double median) {
    return lround(500 * erfc(log(speed / median) / 0.85));
}

int main(void) {
    for (int month = 0; month < 12; month += 4)
        printf("month %d: dew point %ld, altitude %ld, daylight %ld, windy hours %ld\n", month + 1,
               dew_point(5 + 2 * month, 0.8), altitude(95000 + 100 * month),
               daylight(52, 15 + 30 * month), windy_hours(10, 6 - month / 4.0));
    return 0;
}
