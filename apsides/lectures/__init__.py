"""Clips and lectures as films: pictures, subtitles and voice. Their jobs are defined in `jobs`."""
