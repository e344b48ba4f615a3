from dropdigits.scenes import VIEWS, view_of

WITH_FRAMES = [view for view in VIEWS if view_of({"view": view}).start]
