// Prints the rows of each sheet of a workbook, as JSON.
import readWorkbook from "read-excel-file/node";

const sheets = await readWorkbook(process.argv[2]);
console.log(JSON.stringify(Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]))));
