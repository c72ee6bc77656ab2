const iconv = require('iconv-lite');
for (const encoding of ['shift_jis', 'gb18030', 'big5', 'euc-kr']) {
  const bytes = iconv.encode('日本', encoding);
  console.log(encoding, bytes.toString('hex'), iconv.decode(bytes, encoding));
}
