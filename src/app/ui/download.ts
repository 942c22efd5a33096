/** Hands the user a file. */
export function download(fileName: string, content: BlobPart, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.download = fileName.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
