import { create } from 'zustand';
import type { View } from './view.ts';

export const useView = create<View>(() => ({ center: { x: 0, y: 0 }, scale: 1, yAxis: 'down', width: 0, height: 0 }));
