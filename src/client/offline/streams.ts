/** All the bytes of a stream. It uses a reader, since Safari cannot iterate over a stream. */
export async function readAll(stream: ReadableStream<Uint8Array> | null, onChunk?: () => void): Promise<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const reader = stream?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    chunks.push(read.value);
    onChunk?.();
  }
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const chunk of chunks) {
    whole.set(chunk, end);
    end += chunk.length;
  }
  return whole.buffer;
}
