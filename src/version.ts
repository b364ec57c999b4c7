/** Printed on reports. A test keeps it equal to package.json's and the manifest's. */
export const VERSION = "1.0.0";
