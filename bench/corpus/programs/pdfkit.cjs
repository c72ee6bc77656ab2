const PDFDocument = require('pdfkit');
const doc = new PDFDocument({
  info: { CreationDate: new Date(0) },
  compress: false,
  subset: 'PDF/A-1b',
});
for (const font of ['Helvetica', 'Times-BoldItalic', 'Courier']) {
  console.log(font, doc.font(font).text('Invoice').widthOfString('Invoice'));
}
let bytes = 0;
doc.on('data', (chunk) => {
  bytes += chunk.length;
});
doc.on('end', () => console.log(bytes));
doc.end();
