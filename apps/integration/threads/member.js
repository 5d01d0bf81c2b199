import { threadCount } from '@grid/core';

process.send(threadCount(), () => process.disconnect());
