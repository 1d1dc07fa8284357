package hla.rti1516e.encoding;

public interface DataElement {
  void decode(ByteWrapper p0) throws DecoderException;

  void decode(byte[] p0) throws DecoderException;

  void encode(ByteWrapper p0) throws EncoderException;

  int getEncodedLength();

  int getOctetBoundary();

  byte[] toByteArray() throws EncoderException;
}
