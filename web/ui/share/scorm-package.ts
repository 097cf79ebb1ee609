import { strToU8, zipSync } from "fflate";
import { escaped } from "./snippets.js";

const launch = "index.html";

function manifest(identifier: string, title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="quiz" identifierref="page">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${launch}">
      <file href="${launch}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package of one page. */
export function scormPackage(identifier: string, title: string, page: string): Blob {
  const files = {
    "imsmanifest.xml": strToU8(manifest(identifier, title)),
    [launch]: strToU8(page),
  };
  return new Blob([zipSync(files)], { type: "application/zip" });
}
