(* Generated from formulas/lineHeight.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ux_term := Node Minus (Atom (Input 3)) (Atom (Input 0)).
Definition t2_term := Node Times ux_term ux_term.
Definition uy_term := Node Minus (Atom (Input 4)) (Atom (Input 1)).
Definition t3_term := Node Times uy_term uy_term.
Definition t1_term := Node Plus t2_term t3_term.
Definition uz_term := Node Minus (Atom (Input 5)) (Atom (Input 2)).
Definition xMinusPx_term := Node Minus (Atom (Input 6)) (Atom (Input 0)).
Definition t6_term := Node Times ux_term xMinusPx_term.
Definition yMinusPy_term := Node Minus (Atom (Input 7)) (Atom (Input 1)).
Definition t7_term := Node Times uy_term yMinusPy_term.
Definition t5_term := Node Plus t6_term t7_term.
Definition t4_term := Node Times uz_term t5_term.

Definition divisor := t1_term.
Definition constants := Tuning 300 96.
Definition lineHeight_quotient := Quotient (Input 2) t4_term divisor.
Definition parts := [(Input 2, t4_term)].
