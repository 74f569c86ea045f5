"""How the tests start Chromium."""

from lishu.site.server import HOST

# Each window would load the pop-ups of its address bar, which cost more than most pages do.
# The switch replaces Playwright's own, so the rest repeat those that use the network or delay a page.
UNUSED_FEATURES = (
    "WebUIOmniboxPopup", "WebUIOmniboxAimPopup",
    "AimEnabled", "DestroyProfileOnBrowserClose", "DialMediaRouteProvider", "GlobalMediaControls",
    "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay", "MediaRouter",
    "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch", "Translate",
    "BackForwardCache", "SpareRendererForSitePerProcess",
)  # fmt: skip
SWITCHES = (
    f"--disable-features={','.join(UNUSED_FEATURES)}",
    # No other host can be reached. Playwright's routes could see to that, but they turn off the cache.
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {HOST}",
    # To imitate a graphics card is slow.
    "--disable-gpu",
    "--disable-software-rasterizer",
)
