import { startFloor } from "./floor.js";
import { startInspector } from "./inspector.js";
import { startKeys } from "./keys.js";
import { startTheme } from "./paint.js";
import { startPlaces } from "./places.js";
import { startPointer } from "./pointer.js";
import { showSummary } from "./summary.js";
import { startTimeline } from "./timeline.js";
import { startTransport } from "./transport.js";

startTheme();
showSummary();
startPlaces();
startInspector();
startTransport();
startTimeline();
startFloor();
startPointer();
startKeys();
