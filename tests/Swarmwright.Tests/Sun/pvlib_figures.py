"""Prints the figures of pvlib that SolarPositionTests and WeatherTests hold. The tests do not run it.

    python pvlib_figures.py chicago.epw long_beach_2021.epw
"""
import datetime
import os
import sys

import pandas as pd
import pvlib

PLACES = [(41.98, -87.92, -6), (-33.87, 151.21, 10), (-0.18, -78.47, -5), (27.7, 85.3, 5.75), (69.65, 18.96, 1),
          (1.87, -157.4, 14), (90, 0, 0), (-90, 139.27, 12)]
TIMES = ["2026-03-20 09:00", "2026-06-21 12:00", "1991-11-03 16:30", "2048-02-29 06:15"]

print("pvlib", pvlib.__version__)
print("latitude, longitude, zone, time, elevation, azimuth")
for latitude, longitude, zone in PLACES:
    clock = datetime.timezone(datetime.timedelta(hours=zone))
    sun = pvlib.solarposition.get_solarposition(pd.DatetimeIndex(TIMES).tz_localize(clock), latitude, longitude)
    for time, elevation, azimuth in zip(TIMES, sun.elevation, sun.azimuth):
        print(f'[InlineData({latitude}, {longitude}, {zone}, "{time}", {elevation:.3f}, {azimuth:.3f})]')

print("file, kWh/m² on level ground and on walls that face south, east and west")
for path in sys.argv[1:]:
    rows, place = pvlib.iotools.read_epw(path)
    # pvlib stamps each hour with its beginning.
    sun = pvlib.solarposition.get_solarposition(rows.index + pd.Timedelta("30min"), place["latitude"], place["longitude"])
    sums = [
        pvlib.irradiance.get_total_irradiance(
            tilt, azimuth, sun.zenith.values, sun.azimuth.values, rows.dni.values, rows.ghi.values, rows.dhi.values,
            albedo=0, model="isotropic")["poa_global"].sum() / 1000
        for tilt, azimuth in [(0, 0), (90, 180), (90, 90), (90, 270)]
    ]
    print(f'[InlineData("{os.path.basename(path)}", {", ".join(f"{total:.1f}" for total in sums)})]')
